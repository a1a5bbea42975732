/** A made-up export in the manner of a Japanese HR system: a title, its own headers and codes, era dates, and Shift_JIS. */
export const HR_EXPORT = [
  '退職金試算用データ,,,,,,',
  '職員コード,氏名,性別コード,生年月日,入社年月日,退職金算定給,在籍区分',
  '0001,甲,1,S42.4.1,H7.4.1,"400,000",10',
  '0002,乙,2,昭和43年4月1日,2005/4/1,"350,000",10',
  '0003,丙,1,1985/4/1,平成27年4月1日,"300,000",20',
  '0004,丁,2,1990/4/1,2015/4/1,"280,000",90',
].join('\r\n');

/** Node can only decode Shift_JIS, so each character is found among the pairs of bytes. */
export function shiftJis(text: string): Buffer {
  const decoder = new TextDecoder('shift_jis');
  const codes = new Map<string, number[]>();
  for (let lead = 0x81; lead <= 0xea; lead++)
    for (let trail = 0x40; trail <= 0xfc; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x80' ? character.charCodeAt(0) : codes.get(character)!)),
  );
}
