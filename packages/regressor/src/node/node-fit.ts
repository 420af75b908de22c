import { fittersOn } from "../fitters";
import { nodePlatform } from "./node-platform";

export const { fit, fitTargets, classify } = fittersOn(nodePlatform);
