import type { Language, Text } from '../../core/errors';

const MANIFEST = '<a href="manifest.xml" download>manifest.xml</a>';
const WEF = '<code>~/Library/Containers/com.microsoft.Excel/Data/Documents</code>';

function routes(id: string): { title: Text; steps: Text[] }[] {
  const command = `<pre>reg add HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer /v ${id} /d "%USERPROFILE%\\PensionFunctions\\manifest.xml" /f</pre>`;
  const download = { en: `Download ${MANIFEST}.`, ja: `${MANIFEST} をダウンロードします。` };
  const restart = {
    en: 'Restart Excel. Choose <b>Home &gt; Add-ins</b>, then <b>Pension Functions</b>.',
    ja: 'Excel を再起動し、<b>ホーム &gt; アドイン</b> から <b>年金数理関数</b> を選びます。',
  };
  return [
    {
      title: { en: 'Excel on the web (quickest)', ja: 'Excel for the web (最も簡単)' },
      steps: [
        download,
        {
          en: 'In any workbook, choose <b>Home &gt; Add-ins &gt; More Settings &gt; Upload My Add-in</b>, and pick that file.',
          ja: 'ブックを開き、<b>ホーム &gt; アドイン &gt; その他の設定 &gt; マイ アドインのアップロード</b> でそのファイルを選びます。',
        },
      ],
    },
    {
      title: { en: 'Windows', ja: 'Windows' },
      steps: [
        download,
        {
          en: 'Press <kbd>Windows</kbd>+<kbd>R</kbd>, type <code>%USERPROFILE%</code> and press Enter. Make a folder <code>PensionFunctions</code> there, and move the file into it.',
          ja: '<kbd>Windows</kbd>+<kbd>R</kbd> を押して <code>%USERPROFILE%</code> を開き、<code>PensionFunctions</code> フォルダーを作ってファイルを移します。',
        },
        {
          en: `Press <kbd>Windows</kbd>+<kbd>R</kbd> again, paste this line and press Enter. It tells Excel where the file is. If your firm lists the add-in in a shared-folder catalogue, use that instead, not both.${command}`,
          ja: `もう一度 <kbd>Windows</kbd>+<kbd>R</kbd> を押し、次の1行を貼り付けて Enter を押します (Excel にファイルの場所を登録します)。共有フォルダーのカタログで配布されている場合はそちらだけを使ってください。${command}`,
        },
        restart,
      ],
    },
    {
      title: { en: 'Mac', ja: 'Mac' },
      steps: [
        download,
        {
          en: `In Finder choose <b>Go &gt; Go to Folder</b> and enter ${WEF}. Move the file into the folder <code>wef</code> there, making it if need be.`,
          ja: `Finder の <b>移動 &gt; フォルダへ移動</b> で ${WEF} を開き、その中の <code>wef</code> フォルダ (なければ作成) にファイルを移します。`,
        },
        restart,
      ],
    },
    {
      title: { en: 'Your first valuation', ja: '最初の財政計算' },
      steps: [
        {
          en: 'Open the pane from the Home tab. Under <b>Value a plan</b>, choose <b>Add the sheets</b>. Or open <a href="assets/valuation.xlsx">the example workbook</a>.',
          ja: 'ホーム タブから作業ウィンドウを開き、<b>財政計算を行う</b> の <b>シートを追加</b> を選びます。<a href="assets/valuation-ja.xlsx">見本のブック</a>もあります。',
        },
        {
          en: 'Replace the shaded cells with your own plan, assumptions and members. Member data never leaves your workbook.',
          ja: '色付きのセルを自分の制度、基礎率、加入者データに置き換えます。加入者データがブックの外に出ることはありません。',
        },
      ],
    },
  ];
}

/** The page that a colleague's link leads to: how to sideload the add-in, in both languages. */
export function sitePage(id: string): string {
  const section = (language: Language, title: string, other: string): string => {
    const lists = routes(id).map(
      ({ title, steps }) =>
        `<h2>${title[language]}</h2>\n<ol>${steps.map((step) => `<li>${step[language]}</li>`).join('\n')}</ol>`,
    );
    return `<section id="${language}" lang="${language}">\n<h1>${title}</h1>\n<p>${other}</p>\n${lists.join('\n')}\n</section>`;
  };
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Install Pension Functions / 年金数理関数のインストール</title>
<style>
body { font: 16px/1.6 "Segoe UI", system-ui, sans-serif; max-width: 46rem; margin: auto; padding: 1rem; }
h1, h2 { color: #185c37; } h2 { font-size: 1.15rem; } section + section { border-top: 1px solid #ccc; margin-top: 3rem; }
pre { background: #f3f3f3; padding: .6rem; white-space: pre-wrap; user-select: all; } pre, code { overflow-wrap: anywhere; }
</style>
<main>
${section('en', 'Install Pension Functions', '<a href="manual/en/index.html">Manual</a> · <a href="#ja" lang="ja">日本語</a>')}
${section('ja', '年金数理関数のインストール', '<a href="manual/ja/index.html">マニュアル</a> · <a href="#en" lang="en">English</a>')}
</main>
</html>
`;
}
