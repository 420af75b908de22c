import type { Individual } from "./individual";

/** The best ever seen of each complexity, if nothing simpler is as good. */
export class HallOfFame {
  /** By rising complexity and falling error. */
  members: readonly Individual[] = [];

  offer(individual: Individual): void {
    const { members } = this;
    const { error, complexity } = individual;
    if (error === Infinity) return;
    for (let at = 0; at < members.length && members[at].complexity <= complexity; at++) {
      if (members[at].error <= error) return;
    }
    this.members = [
      ...members.filter((member) => member.complexity < complexity),
      individual,
      ...members.filter((member) => member.complexity > complexity && member.error < error),
    ];
  }

  remove(individual: Individual): void {
    this.members = this.members.filter((member) => member !== individual);
  }
}
