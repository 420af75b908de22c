export { fitGaussianProcess, type GaussianProcess, type GaussianProcessOptions } from "./gaussian-process";
export type { Hyperparameters } from "./hyperparameters";
export type { Observations } from "./standard-table";
