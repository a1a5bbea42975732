import type { MakeError } from '../cells/invoke';
import { dispatcher } from '../worker/dispatch';
import { answerPage, isWorker } from '../worker/inside';
import { catalogue } from './catalogue';

// The one script is loaded twice over: by Excel's page, and by each web worker that the page starts.
if (isWorker()) answerPage(catalogue);
else {
  const makeError: MakeError = (code, message) => new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
  const dispatched = dispatcher(makeError);
  for (const entry of catalogue) CustomFunctions.associate(entry.name, dispatched(entry));
}
