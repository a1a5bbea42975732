import { fold } from '../../core/words';
import type { Cell } from '../cell';
import { bareHeading, isNotYearly, keyOfHeading } from '../heading';
import { CENSUS_HEADERS, type CensusKey } from './census-headers';
import type { CensusWords } from './census-words';

/** What a census's header means: as the plan says, or as one of our own headers, or as personnel systems word it. */

export interface Meaning {
  /** Undefined for a column that the plan says to pass over. */
  readonly key?: CensusKey;
  /** A column gives way to one of the same meaning from an earlier source. */
  readonly source: 'plan' | 'header' | 'likeness';
}

/** Each is tried in turn on the whole of a header, folded and without its note in brackets. */
const LIKENESSES = Object.entries({
  id: '(社員|従業員|職員|加入[者員]|個人|受給者)(番号|コード|cd|no|id)|(emp|employee|member|staff|participant)(no|number|id|code)',
  status:
    '(在籍|在職|加入[者員]?|受給権?者?|就業)(区分|状況|状態)(コード|名)?|ステータス|(member|membership|employment|employee|participant|plan)status|statuscode',
  sex: '性別(コード|区分|名)|男女(区分|別)?|(sex|gender)code',
  age: '(満|現在|到達|基準日)年齢|年令|(current|attained)age',
  serviceMonths: '(勤続|在職|在籍|勤務|加入[者員]?)(期間)?(端数)?月数|端数月数?|servicemonths|months(of|in)?service',
  service:
    '(勤続|在職|在籍|勤務|加入[者員]?)(年数?|期間|年月数?)|years(of|in)?service|serviceyears|(past|credited|pensionable)service|tenure',
  birthDate: '誕生日|出生日|birthday|born',
  hireDate:
    '(入社|採用|入職|雇入れ?|勤続起算|資格取得|制度加入)(年月)?日|(employment|joining|join|entry)date|date(hired|joined|of(joining|entry|employment))|doh|hired',
  exitDate:
    '(退職|退社|離職|脱退|(加入者)?(資格)?喪失|死亡|失権|最終在籍)(年月日?|日付?)|(exit|termination|term|leaving|separation|withdrawal|death)date|date(left|terminated|of(exit|termination|leaving|separation|death))',
  exitCause:
    '(退職|退社|離職|脱退|(資格)?喪失)者?(事由|理由|区分|フラグ)(コード|名)?|(exit|termination|leaving)(reason|cause)|(reason|cause)(for|of)(exit|termination|leaving)|terminated',
  pay: '(月額|月例|年間)?(基本給与?|本給|本俸|給料|俸給|賃金|給与|(標準|基準|算定基礎|算定)給与?|標準報酬)(月額|年額|額)?|月給|月収|年収|年俸|(annual|yearly|monthly|current)?(base|basic|pensionable)?(pay|salary|earnings|wages?|compensation)',
  count:
    '(社員|人員|員|件|(在籍|在職|該当|対象|被保険|受給権?|加入)[者員]?|従業員|職員)人?数|(numberof|noof|num|#of)(employees|members|lives|people|persons|staff|participants)|(employee|member|staff)count|employees|persons|people|number',
  accrued:
    '(累計|累積|保有|持分)ポイント数?|ポイント(累計|累積|残高)[数額]?|累[計積]給与額?|(仮想)?(個人)?勘定残高|(accrued|accumulated|total)points|(account|cash)balance|pointsbalance',
  pension: '年金(年額|月額|支給額)|(支給|年間|月額)年金額?|(annual|yearly|monthly)pension|pensionamount',
  startAge: '(受給|年金|年金支給)開始年齢|(commencement|pensionstart)age',
  guarantee: '残(り|余|存)?保証(期間|年数)|保証(残存?|残余)(期間|年数)|remainingguarantee|guaranteeremaining',
  term: '残(り|余|存)?(支給|受給)?(期間|年数)|(支給|受給)残存?(期間|年数)|remaining(term|years)|(term|years)(remaining|left)',
  group: '職種(区分|名|コード)|職掌|コース|(job|employee|benefit)(group|class)',
  leavingBenefit: '.*要支給額.*|(voluntary|involuntary)?leavingbenefits?',
} satisfies Partial<Record<CensusKey, string>>).map(([key, words]) => ({
  key: key as CensusKey,
  pattern: new RegExp(`^(${words})$`),
}));

/** Headers of ours that give way like a likeness does: a row's number to an id, and joining the plan to being hired. */
const SECOND_BEST = /^(番号|加入(年月)?日)$/;
/** So does a figure of another time. */
const OTHER_TIME = /[前昨]年|前期|(入社|加入|採用)時|previous|prior|last year|at (entry|hire)/i;
/** Columns that may say that someone has left, among much else. They never give the status. */
export const STATUS_HINT =
  /^(在退(区分)?|雇用(状態|状況)|在[職籍]\/?退職(区分)?|異動(区分|事由|理由)|現況(区分)?)(コード|名)?$/;
const ALWAYS_LIKENESS: readonly CensusKey[] = ['serviceMonths', 'exitDate', 'exitCause', 'leavingBenefit'];

export function plainHeading(heading: Cell): string {
  return fold(bareHeading(heading)).replace(/\./g, '');
}

/** The day on which a pension starts. It is not read: the census says that by an age or a term. */
export function isPensionStart(heading: Cell): boolean {
  return /(支給|受給|年金)開始(予定)?(年[月度]?日?|日付?)$|^(pension|payment|benefit)(start|commencement)date$/.test(
    plainHeading(heading),
  );
}

export function meaningOf(heading: Cell, words?: CensusWords): Meaning | undefined {
  if (typeof heading !== 'string') return undefined;
  const said = words?.meaningOf(heading);
  if (said) return { key: said === 'ignore' ? undefined : said, source: 'plan' };
  const plain = plainHeading(heading);
  const own = keyOfHeading(heading, CENSUS_HEADERS);
  const key = own ?? LIKENESSES.find(({ pattern }) => pattern.test(plain))?.key;
  if (STATUS_HINT.test(plain)) return { key: 'status', source: 'likeness' };
  if (key === 'service' && isNotYearly(heading) && /月|month/i.test(heading))
    return { key: 'serviceMonths', source: 'likeness' };
  const isBest = own && !SECOND_BEST.test(plain) && !OTHER_TIME.test(heading) && !ALWAYS_LIKENESS.includes(own);
  return key && { key, source: isBest ? 'header' : 'likeness' };
}

export function isMonthly(heading: Cell): boolean {
  const text = String(heading);
  return isNotYearly(heading) ? /月|month/i.test(text) : /月額|月給|月収|月例|monthly/i.test(text);
}
