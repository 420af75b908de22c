import type { SurfaceForm } from "@symreg/surfaces";
import { type Command, Option } from "commander";
import { lightenCompiler } from "../compiler-tuning";
import {
  memoryLimitOption,
  onlyOption,
  type PoolFlags,
  processesOption,
  runsOption,
  timeLimitOption,
} from "../flags/jobs";
import { jsonOption, outOption, type ResultFlags, reportOption } from "../flags/results";
import {
  addMethodOptions,
  DEFAULT_SECONDS,
  maxEvalsOption,
  type SearchFlags,
  seedOption,
  threadsOption,
  timeOption,
} from "../flags/search";
import { addTableOptions, type TableFlags } from "../flags/table";
import { commaList } from "../flags/values";

export interface SurfaceFlags extends TableFlags, SearchFlags, PoolFlags, ResultFlags {
  readonly form?: SurfaceForm;
  readonly columns?: string;
  readonly test?: string;
  readonly suite?: boolean;
  readonly category?: string;
  readonly only?: string;
  readonly list?: boolean;
  readonly runs?: number;
}

export function addSurfaceCommand(program: Command): void {
  const form = new Option("--form <form>", "z = f(x, y) (default), F(x, y, z) = 0, or (x, y, z) = f(u, v)");
  const suite = new Option("--suite", "take symreg's own generated surfaces instead of a file");
  const surface = program
    .command("surface")
    .description("find a formula for points on a surface in three dimensions")
    .argument(
      "[file]",
      "a table, a point cloud (.xyz, .npz, .ply, .obj) or SurfaceBench's HDF5 file; - for standard input",
    )
    .optionsGroup("Data:")
    .addOption(form.choices(["explicit", "implicit", "parametric"]))
    .option("--columns <a,b>", "the columns for x,y,z or u,v,x,y,z; without names, what they hold", commaList)
    .option("--test <file>", "further points, to score in and out of the training domain");
  addTableOptions(surface)
    .optionsGroup("Budget:")
    .addOption(timeOption(`for the whole command, or each job of a grid; default: ${DEFAULT_SECONDS}`))
    .addOption(maxEvalsOption())
    .addOption(threadsOption("default: OMP_NUM_THREADS, or all cores; in a grid, 1"))
    .optionsGroup("Search:")
    .addOption(seedOption("default: a random one; in a grid, 0"));
  addMethodOptions(surface)
    .optionsGroup("Problems of an HDF5 file or of the suite, of which several run as a grid:")
    .addOption(suite.conflicts(["form", "columns"]))
    .option("--list", "list the problems, and run none")
    .option("--category <a,b>", "only these categories", commaList)
    .addOption(onlyOption())
    .addOption(runsOption())
    .addOption(processesOption())
    .addOption(timeLimitOption())
    .addOption(memoryLimitOption())
    .optionsGroup("Output:")
    .addOption(outOption("path", "a model, for predict and export, or a grid's folder"))
    .addOption(jsonOption())
    .addOption(reportOption())
    .action(async (file: string | undefined, flags: SurfaceFlags) => {
      lightenCompiler();
      const { explainOptional } = await import("../optional-package");
      const { runSurface } = await import("../surface/run-surface").catch(
        explainOptional("symreg surface", "@symreg/surfaces"),
      );
      await runSurface(file, flags);
    });
}
