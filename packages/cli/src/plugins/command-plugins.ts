import { type LoadedPlugins, type LoadPluginsOptions, loadPlugins } from "@symreg/evaluation/node";
import { InputError, isInputError } from "@symreg/io";
import { installAdvice } from "../optional-package";
import { warn } from "../terminal/output";

/** The command's own plugins, those of `--plugin` and the working project's. Broken ones are named on stderr. */
export async function loadCommandPlugins(
  modules?: string[],
  only?: LoadPluginsOptions["only"],
): Promise<LoadedPlugins> {
  const loaded = await loadPlugins({ host: import.meta.url, modules, only }).catch(explainMissingLlm);
  warn(loaded.plugins.flatMap(({ problems }) => problems));
  return loaded;
}

/** The command is installed without the approach that needs OpenAI's client. */
function explainMissingLlm(cause: unknown): never {
  if (!isInputError(cause) || !cause.message.startsWith('There is no approach "llm".')) throw cause;
  throw new InputError(installAdvice('The approach "llm"', "@symreg/approach-llm"), { cause });
}
