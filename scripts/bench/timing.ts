/** One job done by one library. It gets a counter, and returns something of its result so that the work is not optimized away. */
export type Task = (turn: number) => number;

const ROUNDS = 9;
const ROUND_MS = 60;
const WARM_UP_MS = 1000;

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

export function millisecondsOf(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}

/** The median time of each task, in nanoseconds a call. They take turns, so that a busy machine slows them alike. */
export function race(tasks: readonly Task[]): number[] {
  const counts = tasks.map((task) => {
    // A slow first call of any kind would end the search for a count before the engine had compiled the task.
    for (let [turn, end] = [0, performance.now() + WARM_UP_MS]; performance.now() < end; ) task(turn++);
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

/** `least` is how many times as fast as the peer we must be. A task that does the job many times says how many. */
export type Race = readonly [
  job: string,
  peer: string,
  least: number,
  ours: Task,
  theirs: Task,
  ourCount?: number,
  theirCount?: number,
];

export function reportRaces(races: readonly Race[]): void {
  console.table(
    races.map(([job, peer, least, ourTask, theirTask, ourCount = 1, theirCount = ourCount]) => {
      const [ourTime, theirTime] = race([ourTask, theirTask]) as [number, number];
      const [own, theirs] = [ourTime / ourCount, theirTime / theirCount];
      if (theirs / own < least) process.exitCode = 1;
      return {
        job,
        peer,
        ours: duration(own),
        theirs: duration(theirs),
        ratio: Number((theirs / own).toPrecision(2)),
        least,
      };
    }),
  );
}
