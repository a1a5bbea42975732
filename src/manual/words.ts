/** The site's own words, around the pages. */
export const WORDS = {
  en: {
    product: 'Pension Functions',
    home: 'Overview',
    menu: 'Contents',
    onThisPage: 'On this page',
    search: 'Search the manual',
    found: 'Passages found: ',
    nothing: 'Nothing was found.',
    failed: 'The search index could not be loaded. Reload the page.',
    otherLanguage: 'ja',
    otherName: '日本語',
  },
  ja: {
    product: '年金数理関数',
    home: '概要',
    menu: '目次',
    onThisPage: 'このページの内容',
    search: 'マニュアルを検索',
    found: '該当箇所: ',
    nothing: '見つかりませんでした。',
    failed: '検索用のデータを読み込めませんでした。ページを再読み込みしてください。',
    untranslated: 'このページには日本語版がないため、英語版を表示しています。',
    otherLanguage: 'en',
    otherName: 'English',
  },
} as const;
