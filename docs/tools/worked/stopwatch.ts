/** How the packed lesson's two small programs time their loops. */

/** The nanoseconds that one of the loop's steps takes: the best of five runs, as noise only adds. */
export function nanosecondsEach(steps: number, loop: () => unknown): string {
  let best = Infinity;
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    loop();
    best = Math.min(best, performance.now() - start);
  }
  return `${((1e6 * best) / steps).toFixed(1)} ns`.padStart(12);
}
