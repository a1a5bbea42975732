/** What is said of inputs that contradict each other, or that need a companion. */
export const en = {
  'agreement.termOverAmounts':
    'the term is {term} years, but amounts has {count}. Give an amount for each year, with 0 where nothing is paid, or shorten the term.',
  'agreement.columns': '{used} and {other} disagree at age {age}. Select only the column that is right.',
  'agreement.needsUnitCost':
    'the basic-pension contribution needs a "unit cost" column beside "members" and "spouses". Fill it with 0 if there is none.',
  'agreement.needsInsured': 'the basic-pension contribution needs a "members" or "spouses" column beside "unit cost".',
  'agreement.keyAndColumn': '"{key}" is given both above the table and, differently, in it. Give it in one place.',
  'agreement.notGraduated': 'the column "{header}" cannot be graduated. Leave it out, and give one table at a time.',
} as const;
