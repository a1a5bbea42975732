/** What is said of a call as a whole, whatever its function. */
export const en = {
  unknownArgument:
    'The running add-in is older than its list of functions, and does not know argument {place}. Restart Excel.',
  outOfMemory:
    'There is not enough memory for this calculation. Split the range over several formulas, or use the "pension-functions eval" command.',
  cancelled: 'The calculation was cancelled. Enter the formula again to run it.',
  workerDied:
    'The background calculation stopped, perhaps for lack of memory. Enter the formula again, split the range over several formulas, or use the "pension-functions eval" command.',
  needsWorker:
    'A calculation this large must run in the background, and that could not start: {reason} Otherwise split the range over several formulas.',
  workerForbidden: 'this Excel or the web server does not allow a web worker ({detail}). Ask your administrator.',
  workerNotLoaded:
    "functions.js could not be loaded as a web worker. Check that the add-in's server is running and allows workers, then enter the formula again.",
  workerOutdated: 'the add-in has been updated since Excel loaded it. Restart Excel.',
} as const;
