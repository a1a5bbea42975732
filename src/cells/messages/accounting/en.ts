export const en = {
  'accounts.plan': 'plan {plan}',
  'accounts.total': 'total',
  'accounts.noPlans': 'found no figures. Give keys such as "opening obligation", each with its value beside it.',
  'accounts.planName': 'Give each plan a name of its own, other than "total".',
  'accounts.unknownPlan': 'The accounts have no plan of this name. They have: {plans}.',
  'accounts.unnamed': 'with several plans, name each in a row with the key "plan".',
  'accounts.layerPlan': 'with several plans, each layer needs the name of its plan under the header "plan".',
  'accounts.notOpening':
    'this is no opening balance. Give the result of CLOSING_BALANCES, and put the rest in accounts.',
  'accounts.differs': 'found {given} in accounts but {carried} in opening: a difference of {difference}. Keep one.',
  'accounts.twice': 'its layers are in both accounts and opening. Keep one.',
  'accounts.noSuchNote': 'note: these statements have no such table.',
  'accounts.years': 'Give from 1 to 100 years, or - for none.',
  'accounts.months': 'Give from 0 to 12 months.',
  'accounts.taxRate': 'Give a rate from 0 to under 100%, such as 30.62%.',
} as const;
