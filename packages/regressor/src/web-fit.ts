import { fittersOn } from "./fitters";
import { webPlatform } from "./threads/web-platform";

export const { fit, fitTargets, classify } = fittersOn(webPlatform);
