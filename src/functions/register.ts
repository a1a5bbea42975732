import type { MakeError } from '../cells/invoke';
import { inOrderFor } from '../cells/message-order';
import { delivering } from '../worker/deliver';
import { dispatcher } from '../worker/dispatch';
import { answerPage, isWorker } from '../worker/inside';
import { excelLanguage, share } from '../worker/page';
import { catalogue } from './catalogue';

// The one script is loaded twice over: by Excel's page, and by each web worker that the page starts.
if (isWorker()) answerPage(catalogue);
else {
  const makeError: MakeError = (code, message) =>
    new CustomFunctions.Error(code as CustomFunctions.ErrorCode, inOrderFor(excelLanguage(), message));
  const dispatched = dispatcher(makeError);
  const functions = new Map(catalogue.map((entry) => [entry.name, dispatched(entry)]));
  for (const [name, run] of functions) CustomFunctions.associate(name, delivering(run, makeError));
  share(functions);
}
