/** One job done by one library. It gets a counter, and returns something of its result so that the work is not optimized away. */
export type Task = (turn: number) => number;

const ROUNDS = 9;
const ROUND_MS = 60;

function nanosecondsPerCall(task: Task, calls: number): number {
  let sum = 0;
  const start = performance.now();
  for (let turn = 0; turn < calls; turn++) sum += task(turn);
  const elapsed = performance.now() - start;
  if (Number.isNaN(sum)) throw new Error("a task gave NaN");
  return (elapsed * 1e6) / calls;
}

export const median = (values: readonly number[]): number =>
  [...values].sort((a, b) => a - b)[values.length >> 1] as number;

/** The median time of each task, in nanoseconds a call. They take turns, so that a busy machine slows them alike. */
export function race(tasks: readonly Task[]): number[] {
  const counts = tasks.map((task) => {
    let calls = 1;
    while (nanosecondsPerCall(task, calls) * calls < ROUND_MS * 1e6) calls *= 2;
    return calls;
  });
  const rounds = Array.from({ length: ROUNDS }, () =>
    tasks.map((task, index) => nanosecondsPerCall(task, counts[index] as number)),
  );
  return tasks.map((_, index) => median(rounds.map((round) => round[index] as number)));
}

export const duration = (nanoseconds: number): string =>
  nanoseconds < 1000 ? `${nanoseconds.toFixed(0)} ns` : `${(nanoseconds / 1000).toFixed(nanoseconds < 1e5 ? 1 : 0)} µs`;
