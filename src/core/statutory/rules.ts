/** The thresholds of 確定給付企業年金法施行規則 (text of February 2026). Ordinances change them, so each can be overridden. */
export const DB_RULES = {
  /** Art. 46. */
  shortestTerm: 3,
  longestTerm: 20,
  longestTermAfterRateCut: 30,
  leastShare: 0.15,
  mostShare: 0.5,
  stepYears: 5,
  /** Art. 46-2. */
  shortestRiskTerm: 5,
  longestRiskTerm: 20,
  /** The standard method for the risk amount. */
  domesticBonds: 0.05,
  domesticEquity: 0.5,
  foreignBonds: 0.25,
  foreignEquity: 0.5,
  generalAccount: 0,
  shortTermAssets: 0,
  otherAssetsLimit: 0.2,
  /** Art. 56. */
  allowanceYears: 20,
  contributionAllowance: 0.15,
  reserveAllowance: 0.15,
  smoothedAllowance: 0.1,
  /** Arts. 58–59: the shortfall below the low ratio, between the two, and above the high one, over so many years. */
  lowRatio: 0.8,
  highRatio: 0.9,
  lowYears: 5,
  middleYears: 10,
  highYears: 15,
  waiverRatio: 0.9,
  waiverYears: 2,
  waiverPeriod: 3,
  /** Arts. 54–55. */
  maleMortality: 0.84,
  femaleMortality: 0.825,
  /** Art. 62. */
  ceilingMultiple: 1.5,
  /** They are also the least multipliers of art. 43(2), and those of the simplified basis. */
  maleCeilingMortality: 0.68,
  femaleCeilingMortality: 0.65,
  /** Art. 54(2). */
  phasingYears: 5,
  /** Supplementary art. 4 of 2012: the years of a recovery plan, from the start of the year after next. */
  recoveryYears: 7,
  /** Art. 52: a plan must have fewer members than this, and a rate no higher. */
  simplifiedMembers: 500,
  simplifiedRate: 0.04,
  /** Yen a month: DC Order art. 11, and art. 11 of Ordinance 150 of 2021. */
  dcLimit: 55_000,
  dcUnit: 1_000,
  /** Flexible amortization: from each chosen term on, the shortest term for special and for risk-responsive contributions. */
  flexible: [
    { term: 3, special: 3, risk: 5 },
    { term: 5, special: 4, risk: 5 },
    { term: 7, special: 5, risk: 5 },
    { term: 9, special: 6, risk: 6 },
    { term: 11, special: 7, risk: 7 },
    { term: 13, special: 8, risk: 8 },
    { term: 14, special: 9, risk: 9 },
    { term: 15, special: 10, risk: 10 },
  ],
};

export type DbRules = Readonly<typeof DB_RULES>;
