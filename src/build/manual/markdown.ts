import maths from '@vscode/markdown-it-katex';
import { slug } from 'github-slugger';
import katex from 'katex';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import type { Passage } from '../../manual/passages';
import { statements } from '../../taskpane/help/tex';
import type { Links } from './links';
import { addressOf, type Page } from './pages';

type Token = ReturnType<MarkdownIt['parse']>[number];

/** Headings get the anchors that GitHub gives them, so that one link serves the repository and the site. */
const markdown = new MarkdownIt({ html: true })
  .use(anchor, { slugify: (text: string) => slug(text), tabIndex: false })
  .use(maths, { enableFencedBlocks: true, katex });
const { escapeHtml } = markdown.utils;

markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';

/** A worksheet formula may wrap after a bracket, so that it leaves room for the rest of its table. */
markdown.renderer.rules.code_inline = (tokens, at) => {
  const code = escapeHtml(tokens[at].content);
  return /^=.*\(/.test(code) ? `<code class="call">${code.replace(/\(/g, '(<wbr>')}</code>` : `<code>${code}</code>`;
};

/** A line that is broken between two Japanese characters has no space there. */
markdown.renderer.rules.softbreak = (tokens, at) =>
  /[\u3000-\u9fff\uff00-\uffef]$/.test(tokens[at - 1]?.content ?? '') ? '' : '\n';

function plainText({ children }: Token): string {
  return (children ?? []).map(({ type, content }) => (/break|html/.test(type) ? ' ' : content)).join('');
}

function typeset(formula: string): string {
  const line = ({ text, tex }: { text: string; tex?: string }): string =>
    tex ? katex.renderToString(tex, { strict: false, throwOnError: false }) : escapeHtml(text);
  return statements(formula).map(line).join('<br>');
}

/** In the reference, a block quotation is a function's mathematics in the catalogue's plain notation. */
function typesetQuotations(tokens: readonly Token[]): void {
  tokens.forEach((token, at) => {
    if (token.type !== 'blockquote_open') return;
    const inline = tokens[at + 2];
    const [first] = inline.children ?? [];
    token.attrSet('class', 'formula');
    inline.children = [Object.assign(first, { type: 'html_inline', content: typeset(plainText(inline)) })];
  });
}

/** A link to a file that the site does not carry is left as its words. */
function relink(tokens: readonly Token[], resolve: (link: string) => string | undefined): void {
  for (const token of tokens) {
    relink(token.children ?? [], resolve);
    if (token.type.startsWith('html_'))
      token.content = token.content.replace(/(?<=\b(?:src|href)=")[^"]+/g, (link) => resolve(link) ?? link);
    for (const name of ['href', 'src']) {
      const link = token.attrGet(name);
      const address = link && resolve(link);
      if (address) token.attrSet(name, address);
      else if (link) token.attrs = null;
    }
  }
}

export interface Heading {
  readonly id: string;
  readonly text: string;
}

export interface Rendered {
  readonly title: string;
  readonly html: string;
  /** The second-level headings. */
  readonly headings: readonly Heading[];
  /** What search looks through: the text under each heading. */
  readonly passages: readonly Passage[];
}

export function render(page: Page, links: Links): Rendered {
  const tokens = markdown.parse(page.source.text, {});
  const sections: (Heading & { tag: string; lines: string[] })[] = [];
  tokens.forEach((token, at) => {
    if (token.type === 'heading_open')
      sections.push({ id: token.attrGet('id') ?? '', text: plainText(tokens[at + 1]), tag: token.tag, lines: [] });
    else if (token.type === 'inline' && tokens[at - 1].type !== 'heading_open')
      sections[sections.length - 1]?.lines.push(plainText(token));
  });
  const title = sections[0]?.text ?? page.source.name;
  if (page.source.name.startsWith('reference/')) typesetQuotations(tokens);
  relink(tokens, (link) => links.resolve(page, link));
  return {
    title,
    html: markdown.renderer.render(tokens, markdown.options, {}),
    headings: sections.filter(({ tag }) => tag === 'h2'),
    passages: sections.map(({ id, text, tag, lines }) => ({
      address: addressOf(page) + (tag === 'h1' ? '' : `#${id}`),
      page: title,
      heading: text,
      text: lines.join(' ').replace(/\s+/g, ' '),
    })),
  };
}
