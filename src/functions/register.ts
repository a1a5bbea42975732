import { invoker, type MakeError } from '../cells/invoke';
import { catalogue } from './catalogue';

const makeError: MakeError = (code, message) => new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);

for (const entry of catalogue) CustomFunctions.associate(entry.name, invoker(entry, makeError));
