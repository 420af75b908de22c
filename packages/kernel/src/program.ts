import { Opcode } from "../assembly/opcode";

export type BinaryOperation = "add" | "sub" | "mul" | "div" | "pow" | "min" | "max" | "greater";
export type UnaryOperation = Exclude<keyof typeof Opcode, "variable" | "parameter" | "literal" | BinaryOperation>;

/** The position of an instruction, standing for its value. It may be used any number of times. */
export type Operand = number;

/** A formula as the kernel runs it. It is plain data, and only `ProgramBuilder` knows its layout. */
export interface Program {
  /** An opcode and two operands for each instruction, in postfix order. */
  readonly code: readonly number[];
  readonly literals: readonly number[];
  readonly result: Operand;
  readonly variableCount: number;
  readonly parameterCount: number;
}

export const WORDS_PER_INSTRUCTION = 3;

/** Up to here repeated squaring is both quicker and more accurate than exp(y·ln x). */
const MAX_MULTIPLIED_EXPONENT = 32;

// A Map, since looking up a changing key in the enum object is slow.
const OPCODES = new Map(Object.entries(Opcode) as [string, number][]);

export class ProgramBuilder {
  private readonly code: number[] = [];
  private readonly literals: number[] = [];
  /** By index, where each was last emitted. An entry from before `clear` is found out by looking at that place. */
  private readonly variables: Operand[] = [];
  private readonly parameters: Operand[] = [];
  private length = 0;
  private literalCount = 0;
  private variableCount = 0;
  private parameterCount = 0;

  /** Starts a new program in the same memory, for searches that build millions. */
  clear(): void {
    this.length = this.literalCount = this.variableCount = this.parameterCount = 0;
  }

  /** An input column. */
  variable(index: number): Operand {
    const operand = this.leaf(Opcode.variable, this.variables, index);
    if (index >= this.variableCount) this.variableCount = index + 1;
    return operand;
  }

  /** A free constant, whose value is given with each call. */
  parameter(index: number): Operand {
    const operand = this.leaf(Opcode.parameter, this.parameters, index);
    if (index >= this.parameterCount) this.parameterCount = index + 1;
    return operand;
  }

  literal(value: number): Operand {
    this.literals[this.literalCount] = value;
    return this.emit(Opcode.literal, this.literalCount++, 0);
  }

  unary(operation: UnaryOperation, argument: Operand): Operand {
    return this.emit(opcodeOf(operation, Opcode.neg, Opcode.step), this.known(argument), argument);
  }

  binary(operation: BinaryOperation, left: Operand, right: Operand): Operand {
    return this.emit(opcodeOf(operation, Opcode.add, Opcode.greater), this.known(left), this.known(right));
  }

  /** A power whose exponent is known now, by the cheapest instructions that give it. */
  power(base: Operand, exponent: number): Operand {
    if (exponent === 0 || !Number.isInteger(2 * exponent) || Math.abs(exponent) > MAX_MULTIPLIED_EXPONENT) {
      return this.binary("pow", base, this.literal(exponent));
    }
    if (exponent < 0) return this.unary("inv", this.power(base, -exponent));
    if (exponent === 1) return base;
    if (exponent === 0.5) return this.unary("sqrt", base);
    if (exponent === 3) return this.unary("cube", base);
    if (exponent % 2 === 0) return this.unary("square", this.power(base, exponent / 2));
    const rest = exponent % 1 === 0 ? 1 : 0.5;
    return this.binary("mul", this.power(base, exponent - rest), this.power(base, rest));
  }

  build(result: Operand): Program {
    return {
      code: this.code.slice(0, this.length * WORDS_PER_INSTRUCTION),
      literals: this.literals.slice(0, this.literalCount),
      result: this.known(result),
      variableCount: this.variableCount,
      parameterCount: this.parameterCount,
    };
  }

  private leaf(opcode: Opcode, places: Operand[], index: number): Operand {
    const place = places[checkedIndex(index)] ?? this.length;
    const at = place * WORDS_PER_INSTRUCTION;
    if (place < this.length && this.code[at] === opcode && this.code[at + 1] === index) return place;
    places[index] = this.emit(opcode, index, 0);
    return places[index];
  }

  private emit(opcode: Opcode, left: number, right: number): Operand {
    const at = this.length * WORDS_PER_INSTRUCTION;
    this.code[at] = opcode;
    this.code[at + 1] = left;
    this.code[at + 2] = right;
    return this.length++;
  }

  private known(operand: Operand): Operand {
    if (operand >= 0 && operand < this.length) return operand;
    throw new RangeError(`Operand ${operand} does not come from this builder.`);
  }
}

function checkedIndex(index: number): number {
  if (Number.isInteger(index) && index >= 0) return index;
  throw new RangeError(`An index must be a whole number from 0, not ${index}.`);
}

function opcodeOf(operation: string, first: Opcode, last: Opcode): Opcode {
  const opcode = OPCODES.get(operation) ?? -1;
  if (opcode < first || opcode > last) throw new RangeError(`The kernel has no such operation: ${operation}.`);
  return opcode;
}

export function variablesOf({ code }: Program): number[] {
  const indices: number[] = [];
  for (let at = 0; at < code.length; at += WORDS_PER_INSTRUCTION) {
    if (code[at] === Opcode.variable) indices.push(code[at + 1]);
  }
  return indices;
}
