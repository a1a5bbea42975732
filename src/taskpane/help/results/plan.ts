import { AGE, columns, COUNT, described, ID, type Results, rows, SUBTOTALS } from './explained';

const VALUES = rows(
  'valuation keys',
  {
    pvPensioners: [
      'The present value of the benefits of pensioners and deferred members, Sᵖ',
      '受給者と待期者の給付現価 Sᵖ',
    ],
    pvPastService: [
      "The part of active members' benefits that is attributed to service so far",
      '現在の加入者の給付現価のうち、過去の勤務に帰属する部分',
    ],
    pvFutureService: ["The rest of active members' benefits", '現在の加入者の給付現価のうち、将来の勤務に帰属する部分'],
    pvEntrants: ["The present value of future entrants' benefits, Sᶠ", '将来加入者の給付現価 Sᶠ'],
    pvPay: [
      "The present value of active members' contribution base, Gᵃ",
      '現在の加入者の、掛金の基礎となる給与の現価 Gᵃ',
    ],
    pvEntrantPay: ['The same for future entrants, Gᶠ', '将来加入者の給与現価 Gᶠ'],
    payroll: ["A year's contribution base", '掛金の基礎となる給与の1年分'],
    members: ['The number of active members', '現在の加入者の人数'],
    unitCreditCost: [
      "The present value of the benefits attributed to the coming year's service",
      '今後1年間の勤務に帰属する給付の現価',
    ],
    benefits: [
      "For all methods: the coming year's benefit payments, valued at its start",
      '全方式の場合: 今後1年間の給付の期初現価',
    ],
    pvNewBenefits: [
      "For all methods: the value of all the benefits that the coming year's exits bring",
      '全方式の場合: 今後1年間の脱退者に生じるすべての給付の現価',
    ],
    pvIntake: [
      'For all methods: the value of the benefits of the next intake',
      '全方式の場合: 次の新規加入者の給付現価',
    ],
    pvAccruedBenefits: [
      "For all methods: the value of the benefits earned so far, on today's pay",
      '全方式の場合: 現在の給与による、これまでに発生した給付の現価',
    ],
    accruedBenefitCost: [
      "For all methods: the coming year's growth in those benefits",
      '全方式の場合: その給付の今後1年間の増加分',
    ],
    individualEntryAgeCost: [
      "For all methods: a year of each member's own level contribution from entry",
      '全方式の場合: 各人の加入時からの平準掛金の1年分',
    ],
    pvIndividualEntryAgeCost: [
      'For all methods: the present value of those contributions',
      '全方式の場合: その掛金の現価',
    ],
    levelPremiumCost: [
      'For all methods: a year of the level contribution from the later of entry and the start of the plan',
      '全方式の場合: 加入時と制度発足時の遅いほうからの平準掛金の1年分',
    ],
    pvLevelPremiumCost: ['For all methods: the present value of those contributions', '全方式の場合: その掛金の現価'],
    pvMemberContributions: [
      "Where members pay: the present value of active members' contributions",
      '加入者負担がある場合: 現在の加入者が負担する掛金の現価',
    ],
    pvEntrantMemberContributions: [
      'Where members pay: the same for future entrants',
      '加入者負担がある場合: 将来加入者が負担する掛金の現価',
    ],
    memberContributions: [
      'Where members pay: their contributions for the coming year',
      '加入者負担がある場合: 加入者が負担する掛金の1年分',
    ],
  },
  SUBTOTALS,
);

const EXITS = columns('member working headers', {
  time: ['Years from now to the exit', '現在から脱退までの年数'],
  age: ['The age at the exit', '脱退時の年齢'],
  service: ['The service at the exit', '脱退時の勤続年数'],
  pay: ['The pay at the exit', '脱退時の給与'],
  cause: ['The cause of the exit', '脱退の事由'],
  benefit: [
    'The name of the benefit. An exit that brings several has a row for each',
    '給付の名前。1つの脱退に複数の給付があれば、給付ごとに1行',
  ],
  probability: [
    'The probability, seen from today, of this exit with this benefit',
    'この脱退でこの給付を受ける、現在から見た確率',
  ],
  amount: ['The lump sum, or the pension for a year', '一時金の額、または年金の年額'],
  valueAtExit: ['What the benefit is worth at the exit', '給付の脱退時点での価値'],
  discount: ['The value now of 1 at the exit', '脱退時点の1の現価'],
  pv: ['Probability × value at exit × discount', '確率 × 脱退時の価値 × 現価率'],
  pvPastService: [
    'The part of that value that is attributed to service so far',
    '現価のうち、過去の勤務に帰属する部分',
  ],
});

export const PLAN: Results = {
  VALUATION: VALUES,
  MEMBER_WORKING: EXITS,
  MEMBER_REPORT: columns('member working headers', EXITS.meanings, [
    "A column follows for each of the plan's components, with its figure at that exit.",
    'その右に、制度の算定要素ごとの列が続き、脱退時の値を示します。',
  ]),
  PROJECT_VALUATION: columns(
    'projected valuation headers',
    {
      year: ["Years from now. Row 0 is today's valuation", '現在からの年数。0は現在の評価'],
    },
    [
      'The other columns are the rows of VALUATION, as they will stand at that time.',
      'ほかの列は VALUATION の各行と同じ項目で、その時点の値です。',
    ],
  ),
  VALUATION_BY_MEMBER: columns(
    'member values headers',
    {
      id: ID,
      age: AGE,
      count: COUNT,
      pvBenefits: ['The present value of all their benefits', 'すべての給付の現価'],
      pvPastService: [
        'The part attributed to service so far. An awarded pension is wholly past',
        '過去の勤務に帰属する部分。受給権者は全額',
      ],
      pvFutureService: ['The rest', '将来の勤務に帰属する部分'],
      unitCreditCost: ["The part attributed to the coming year's service", '今後1年間の勤務に帰属する部分'],
      pvPay: ['The present value of their contribution base', '掛金の基礎となる給与の現価'],
      pvMemberContributions: [
        'Where members pay: the present value of their contributions',
        '加入者負担がある場合: その掛金の現価',
      ],
    },
    ['Amounts are for all the members of a row together.', '金額は、その行の全員の合計です。'],
  ),
  LEAVING_BENEFITS: columns('leaving benefit headers', {
    id: ID,
    amount: ['What all the members of the row would get on leaving today', 'その行の全員が現在脱退した場合の給付額'],
  }),
  BENEFIT_CASH_FLOWS: columns(
    'cash-flow headers',
    {
      year: ['The year, from 1 for the coming one', '年度。今後1年間が1'],
      time: [
        "The one time at which the year's total has the year's present value",
        '合計をその時点で一度に支払うと現価が等しくなる時点',
      ],
      withdrawal: [
        "Payments in the year that arise from active members' withdrawal",
        '現在の加入者の中途脱退により、その年度に支払う額',
      ],
      death: ['Those that arise from death in service', '加入中の死亡による額'],
      disability: ['Those that arise from disability', '障害による額'],
      retirement: ['Those that arise from retirement', '定年退職による額'],
      pensioners: ['Payments to those who have already left', '現在の受給権者に支払う額'],
      total: ["All the year's payments", 'その年度の給付の合計'],
      pv: ['Their present value', 'その現価'],
      payroll: ['The expected contribution base of the year', 'その年度の、掛金の基礎となる給与の見込額'],
      involuntary: [
        'Where the basis has involuntary exits: the payments that arise from them',
        '会社都合の脱退率がある場合: それによる額',
      ],
      memberContributions: [
        'Where members pay: what they are expected to pay in the year',
        '加入者負担がある場合: その年度の見込額',
      ],
    },
    ['With subtotals, a first column names the part.', '集計区分を指定すると、先頭に区分の列が付きます。'],
  ),
  STATIONARY_ENTRANTS: rows('intake keys', {
    entryAge: ['The age at which they join', '加入する年齢'],
    entrants: [
      'The number who must join each year to keep the head count',
      '加入者数を保つために必要な毎年の新規加入者数',
    ],
    entrantPay: [
      'The pay per head at entry that keeps the payroll',
      '給与総額を保つために必要な、加入時の1人あたりの給与',
    ],
  }),
  SERVICE_TABLE: columns('basis table headers', {
    age: AGE,
    lx: ['The number still in service', 'その年齢の残存者数'],
    withdrawal: ['The dependent rate of withdrawal in the year', 'その1年間の中途脱退率 (多重脱退率)'],
    death: ['The dependent rate of death', '死亡脱退率 (多重脱退率)'],
    disability: ['The dependent rate of disability', '障害による脱退率 (多重脱退率)'],
    retirement: ['The dependent rate of retirement before the retirement age', '定年前の退職率 (多重脱退率)'],
    exactRetirement: ['The share who retire on that birthday', 'その誕生日に退職する割合'],
    payScale: ['The pay scale, bx', '給与指数 bx'],
    D: ['vˣ lx', 'vˣ lx'],
    N: ['The sum of D up to retirement', '定年までの D の合計'],
    C: ["The year's exits, discounted from when they happen", 'その1年間の脱退者数を、脱退の時点から割り引いた値'],
    M: ['The sum of C up to retirement', '定年までの C の合計'],
    'pay D': [
      'D, weighted by the pay scale and by general pay growth from entry',
      'D に給与指数と加入時からのベースアップを掛けた値',
    ],
    'pay N': ['The sum of that column up to retirement', 'その定年までの合計'],
    'pay C': ['C, weighted in the same way', 'C に同じ重みを掛けた値'],
    'pay M': ['The sum of that column up to retirement', 'その定年までの合計'],
    involuntary: [
      'Where the basis has it: the dependent rate of involuntary exit',
      '基礎率にある場合: 会社都合の脱退率 (多重脱退率)',
    ],
  }),
  FACKLER_RESERVES: columns('Fackler headers', {
    age: AGE,
    service: ['Years since entry', '加入からの年数'],
    reserve: [
      'The reserve for each member still in service. The last stands just before retirement',
      '残存者1人あたりの責任準備金。最後の行は定年の直前',
    ],
    contribution: [
      "The year's contributions of employer and member, valued at its start",
      'その1年間の掛金 (事業主と加入者の合計) の期初現価',
    ],
    benefits: ["The benefits of the year's exits, valued at its start", 'その1年間の脱退者への給付の期初現価'],
    staying: ['The probability of staying through the year', 'その1年間残存する確率'],
  }),
  CAREER_AVERAGE_RESERVE: rows('career-average reserve keys', {
    pastPayFactor: ['V₁, the reserve for each 1 of mean past pay', '過去の平均給与1あたりの責任準備金 V₁'],
    currentPayFactor: ["V₂, the reserve for each 1 of this year's pay", '現在の給与1あたりの責任準備金 V₂'],
    pastPayPart: ['Mean past pay × V₁', '過去の平均給与 × V₁'],
    currentPayPart: ["This year's pay × V₂", '現在の給与 × V₂'],
    reserve: ['The two parts together', '2つの部分の合計'],
  }),
  CHECK_DATA: columns('finding headers', {
    level: [
      'An error would stop a valuation, a warning is probably a mistake, and a note says how something was read',
      '計算できない誤り、誤りの疑いがあるもの、読み取り方の説明の別',
    ],
    row: ["The row, counted from the top of the census's range", '加入者データの範囲の先頭から数えた行'],
    id: ["The member's id", '加入者の ID'],
    column: [
      "The census's own header, or the argument that the finding is about",
      '加入者データの見出し、または該当する引数',
    ],
    message: ['What was found', '見つかった内容'],
  }),
  CENSUS_SUMMARY: columns('census summary headers', {
    group: ['The group, or the value of the column that is named', 'グループ、または指定した列の値'],
    status: ["The members' status", '加入者、受給者などの区分'],
    count: ['The number of people', '該当する人数'],
    meanAge: ['Their mean age, weighted by head count', '人数で加重した平均年齢'],
    meanService: ["Active members' mean service", '加入者の平均勤続年数'],
    totalPay: ["Active members' pay, for the plan's pay period", '加入者の給与の合計 (制度の給与の単位による)'],
    meanPay: ['The same per head', 'その1人あたりの額'],
    totalAccrued: ['The total of the accrued figures', '累計額の合計'],
    totalPension: ['The total of the pensions', '年金額の合計'],
    meanPension: ['The same per head', 'その1人あたりの額'],
  }),
  CENSUS_MOVEMENT: columns(
    'member movement headers',
    {
      movement: [
        "Last year's count, each kind of move, and this year's count",
        '前年の人数、異動の種類、当年の人数の別',
      ],
      active: ['Active members', '加入者の人数'],
      deferred: ['Deferred members', '待期者の人数'],
      pensioner: ['Pensioners, with the disabled and survivors', '受給者の人数 (障害と遺族を含む)'],
      total: ['The three together', '3つの合計'],
    },
    [
      'Those who go out are negative, so each column adds up to its last row.',
      '減少は負の数で、各列を足すと最後の行になります。',
    ],
  ),
  CENSUS_GRID: described([
    'There is a row for each band of age and a column for each band of service, headed by their whole years. Each cell holds the chosen figure for the active members in both bands. The last row and the last column hold it for all ages and for all service, so for mean pay they are means, not sums.',
    '行は年齢の階層、列は勤続年数の階層で、見出しは端数を切り捨てた年数です。各セルは、両方の階層に該当する加入者の集計値です。最後の行は全年齢、最後の列は全勤続年数の集計値なので、平均給与では合計ではなく平均になります。',
  ]),
};
