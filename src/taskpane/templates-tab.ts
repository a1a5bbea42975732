import { TEMPLATES } from '../workbook/templates/all';
import { addSheets } from './add-sheets';
import { action, h, inLanguage, language, say, statusLine } from './dom';

export function templatesTab(): HTMLElement[] {
  const cards = TEMPLATES.map(({ title, summary, sheets }) => {
    const status = statusLine();
    const add = async (): Promise<string> => {
      const names = (await addSheets(sheets(language()))).map(({ name }) => name);
      return say(`Added: ${names.join(', ')}.`, `追加しました: ${names.join('、')}`);
    };
    const text = say('Add', '追加');
    return h(
      'section',
      { class: 'card' },
      h('h2', {}, inLanguage(title)),
      h('p', {}, inLanguage(summary)),
      action(text, status, add, `${text}: ${inLanguage(title)}`),
      status,
    );
  });
  return [
    h(
      'p',
      { class: 'quiet' },
      say(
        'A template goes on new sheets. Nothing in your workbook is overwritten.',
        'テンプレートは新しいシートに追加されます。既存の内容は上書きしません。',
      ),
    ),
    ...cards,
  ];
}
