const NOTICE = '<!-- Made from src/functions by `npm run generate`. -->';

type Rows = readonly (readonly string[])[];

export function escaped(text: string): string {
  return text.replace(/[\\|*_<[`$]/g, '\\$&');
}

/** A Markdown table. The cells are Markdown already. */
export function table([header, ...rows]: Rows): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function page(title: string, ...parts: string[]): string {
  return `${[NOTICE, `# ${title}`, ...parts].join('\n\n')}\n`;
}
