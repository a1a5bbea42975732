import type { en } from './en';

export const ja: Record<keyof typeof en, string> = {
  'accounts.plan': '制度 {plan}',
  'accounts.total': '合計',
  'accounts.noPlans': '数値がありません。「期首の退職給付債務」などの項目名と値を並べてください。',
  'accounts.planName': '制度ごとに、「合計」以外の異なる名前を付けてください。',
  'accounts.unknownPlan': '決算数値にこの名前の制度がありません。あるのは {plans} です。',
  'accounts.unnamed': '制度が複数あるときは、「制度」の行で名前を付けてください。',
  'accounts.layerPlan': '制度が複数あるときは、見出し「制度」の列に制度の名前が必要です。',
  'accounts.notOpening':
    '期首残高の項目ではありません。CLOSING_BALANCES の結果を指定し、他は決算数値に入れてください。',
  'accounts.differs':
    '決算数値では {given}、期首残高では {carried} で、差額が {difference} あります。1つにしてください。',
  'accounts.twice': '発生年度別の残高が決算数値と期首残高の両方にあります。1つにしてください。',
  'accounts.noSuchNote': '注記: この財務諸表にはない表です。',
  'accounts.years': '1年以上100年以下で指定してください。使わないときは - にします。',
  'accounts.months': '0から12までの月数を指定してください。',
  'accounts.taxRate': '30.62% のように、0以上100%未満で指定してください。',
};
