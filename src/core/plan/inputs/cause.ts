export const CAUSES = ['withdrawal', 'death', 'disability', 'retirement', 'involuntary'] as const;
export type Cause = (typeof CAUSES)[number];

/** Each cause's Japanese name, then its other spellings. */
export const CAUSE_WORDS = {
  withdrawal: [
    '生存脱退',
    'withdrawals',
    'voluntary',
    '自己都合',
    '中途脱退',
    '脱退',
    '自己都合退職',
    '中途退職',
    '依願退職',
    'resignation',
    'resigned',
  ],
  death: ['死亡', 'deaths', '死亡脱退', '死亡退職', 'died', 'deceased'],
  disability: ['障害', 'ill health', '障害脱退', '傷病', '傷病退職'],
  retirement: ['定年', 'retirements', '定年退職', '老齢', '定年到達', 'retired'],
  involuntary: ['会社都合', 'redundancy', '会社都合退職', '整理解雇', 'layoff'],
} as const;

export type ByCause<T> = Readonly<Record<Cause, T>>;

export function byCause<T>(make: (cause: Cause) => T): Record<Cause, T> {
  return {
    withdrawal: make('withdrawal'),
    death: make('death'),
    disability: make('disability'),
    retirement: make('retirement'),
    involuntary: make('involuntary'),
  };
}
