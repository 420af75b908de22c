const DOTTED_DATE = /^(\d{1,2}\.\d{1,2}\.(\d\d|\d{4})?|\d{4}\.\d{1,2}\.\d{1,2})\.?( [\d.]+)?$/;
/** As "1a", "1-butanol", "31 Jan" or "9 AM", unless the letters are a unit. */
const NUMBERED_LABEL = /^\d{1,4}[-./ ]{0,2}(\p{L}.*)$/u;
const QUANTITY = /^[-+−–<>≤≥~≈=('"\s\p{Sc}]{0,4}[.,]?\d[\d.,'’\s]{0,40}([eEdD][-+−]?\d{1,4})?(\D{1,12}[23]?)?$/u;
const WITH_ERROR_OR_POWER = /^[-+−]?[\d.,]{1,40}\s?(±|\^|\+\/?-|[×x*·]\s?10|\(\d+\))/;

/** Whether text is meant as a number ("12 kg", "<0.1"), so that its column is no column of labels. */
export function resemblesNumber(text: string): boolean {
  if (WITH_ERROR_OR_POWER.test(text)) return true;
  if (!QUANTITY.test(text) || DOTTED_DATE.test(text)) return false;
  const [, letters] = NUMBERED_LABEL.exec(text) ?? [];
  return letters === undefined || resemblesUnit(letters) || /^\d+ \p{Ll}/u.test(text);
}

const TOTAL = "(grand |sub-?)?totals?|totale|totaal|sum|summe|somme|suma|gesamt|合計|合计|итого";
const AVERAGE = "mean|average|avg|median|mittelwert|moyenne|promedio|平均";
const SUMMARY_LABEL = new RegExp(`^(${TOTAL}|${AVERAGE})( ?[:(].*)?$`, "i");
const TOTAL_LABEL = new RegExp(`^(${TOTAL})( ?[:(].*)?$`, "i");
const STATISTIC_LABEL =
  /^(sd|std\.? ?(dev\.?|err\.?)?|stdev|standard (deviation|error)|sem?|var(iance)?|min(imum)?|max(imum)?|count|n|range):?$/i;

export const isSummaryLabel = (text: string): boolean => SUMMARY_LABEL.test(text);
export const isTotalLabel = (text: string): boolean => TOTAL_LABEL.test(text);
/** These mark a summary only beside a total or an average, since Max is also a name. */
export const isStatisticLabel = (text: string): boolean => STATISTIC_LABEL.test(text);

const BRACKETED = /^[[(](?![\d.,]{2,}.$|[02-9].$).*[\])]$/;
const PREFIXED = "[GMkhcmµμunp]?(m|g|s|A|K|mol|Hz|N|Pa|J|W|Wh|V|F|T|C|H|Ω|[oO]hm|eV|L|l|bar|rad|cal|pc)";
const UNPREFIXED =
  "[%‰°1]|°[CF]|deg[ CF]*|min|h|hr|d|yr|AU|au|Å|in|ft|lbs?|psi|atm|rpm|mph|pp[mb]|dB|Torr|mmHg|a\\.u\\.|USD|EUR|\\p{Sc}";
const SPELT_OUT =
  "(sec(ond)?|minute|hour|day|year|(kilo|centi|milli)?(met(er|re)|gram)|degree|volt|kelvin|count|percent)s?";
const FACTOR = new RegExp(`^(${PREFIXED}|${UNPREFIXED}|${SPELT_OUT})(\\^?-?\\d|⁻?[¹²³⁴])?$`, "u");
const LONGEST_UNIT = 40;

/** A quick guess that tells a row of units from one of names. It is no parser. */
export function resemblesUnit(text: string): boolean {
  if (text.length > LONGEST_UNIT || /^\w+ [[(]/.test(text)) return false;
  const factors = text.split(/[/*·()\s]+/).filter((factor) => factor !== "");
  return BRACKETED.test(text) || FACTOR.test(text) || (factors.length > 0 && factors.every((one) => FACTOR.test(one)));
}

/** The unit in a cell of a row of units, if there is one. */
export function unitIn(text: string): string | undefined {
  const unit = /^(\[[^\]]*\]|\([^)]*\))$/.test(text) ? text.slice(1, -1).trim() : text;
  return /^[-–—]*$/.test(unit) ? undefined : unit;
}
