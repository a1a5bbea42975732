export const en = {
  'statutory.tooManyReturns': 'excessReturns: give at most {years} years, the latest first.',
  'statutory.surplusAndDeficit': 'A plan has a surplus reserve or a deficit carried forward, never both (art. 112).',
  'statutory.tooManyMembers': 'members: the simplified basis is for plans of under {limit} members (art. 52).',
  'statutory.lateDeduction': 'start: give at most 1. Deductions begin by the start of the year after next (art. 61).',
  'statutory.fourLimits':
    'returnLimits: give the prescribed rates of this year and next, the mean return of five years, and the valuation rate.',
  'statutory.returnTooHigh': 'fundReturn: from the year after next it may be at most {most}%.',
  'statutory.recoveryTerm': "minimumFunding: give 3 to {most} figures: this year end's, then each coming one's.",
  'statutory.recoveryRises': 'rises: none may be below 0, or above the one before.',
  'statutory.noRecovery': 'No contributions reach a funded ratio of 1.',
  'statutory.newTerm': 'newTerm: give it with the "new term" method, and only then.',
  'statutory.newTermRange':
    'newTerm: with the years already run, it must be from {least} to {most} years (art. 46(2)).',
  'statutory.needsYearsRun': 'layers: the "new term" method needs the column "years run".',
  'statutory.rateCutYears': 'rateCutYears: give it only with rateCut.',
  'statutory.mergerTooLow':
    'years: the merged payment, {payment}, is below the present {least}. Shorten the term (art. 46(2)).',
  'statutory.mergerTooHigh':
    'years: the merged payment, {payment}, is above the most allowed, {most}. Lengthen the term (art. 46(4)).',
  'statutory.termAfterFall':
    'years: the liability has fallen, so the term must be from {least} to {most} years (art. 46(3)).',
  'statutory.riskTerm':
    'years: the payments must go on for longer than the {yearsLeft} years left of special contributions (art. 46-2(4)).',
  'statutory.percentTerm':
    'The percent method has no term, so it takes neither the purpose "rate cut" (art. 46(5)) nor yearsLeft.',
  'statutory.contributionShare': 'contributionShare: give it only with the "smaller" method.',
  'statutory.unmatchedId': 'id {id}: each id must be in both tables, once. Give 0 for someone who keeps no benefit.',
  'statutory.benefitRises': 'id {id}: the amount is larger after the change. A transfer needs a cut in benefits.',
  'statutory.parts': 'The part that leaves must lie within the whole, for pensioners and for the others.',
  'statutory.pensionersFirst':
    'pensioners: they come first only when the fund is below the whole (art. 87-2). Leave it out.',
  'statutory.methodOrRate': 'Give method or, on the simplified basis, normalRate; not both.',
  'statutory.dcMethod':
    'method: use entry age, open fund or closed aggregate. Any other needs a way that the Minister approves.',
  'statutory.needsEntrants': 'basis: this method needs an "entry age", and members or entrants.',
} as const;
