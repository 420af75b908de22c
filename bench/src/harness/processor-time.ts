/** The milliseconds for which this process has computed, on all its threads. Other processes do not add to them. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
