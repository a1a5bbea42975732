let listener: ((share: number) => void) | undefined;

/** Long work says here what share of its present pass is done. */
export function reportProgress(share: number): void {
  listener?.(share);
}

/** Runs `job`, telling `onProgress` how far its long work has got. */
export function withProgress<T>(onProgress: (share: number) => void, job: () => T): T {
  const outer = listener;
  listener = onProgress;
  try {
    return job();
  } finally {
    listener = outer;
  }
}
