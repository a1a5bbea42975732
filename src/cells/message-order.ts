const JOIN = ' / ';

function japaneseIn(text: string): number {
  return text.match(/[\u3040-\u30ff\u4e00-\u9fff]/g)?.length ?? 0;
}

/** An error's message for Excel in a given language: with the Japanese half first where Excel is in Japanese. */
export function inOrderFor(locale: string | undefined, message: string): string {
  if (!locale?.startsWith('ja')) return message;
  // Both halves quote the same input, so the join between them is the middle one.
  const parts = message.split(JOIN);
  const first = parts.slice(0, parts.length >> 1).join(JOIN);
  const second = parts.slice(parts.length >> 1).join(JOIN);
  return first && japaneseIn(second) > japaneseIn(first) ? second + JOIN + first : message;
}
