import type { Choices } from "../choices.js";
import type { Failure } from "../messages.js";

const flagsWithFields = /--(sheet|decimal|date-order|time|model|by)\b/;

/** The field that caused a failure or can settle it, or nothing if the fault is in the table itself. */
export function fieldAtFault({ code, message }: Failure, choices?: Choices): string | undefined {
  const flag = flagsWithFields.exec(message)?.[1];
  if (flag || !choices) return flag;
  if (code === "outside-domain") return "score";
  const option = /^(alpha|baseline)\b/.exec(message)?.[1];
  if (option) return option;
  const mentioned = (name: string): boolean => message.includes(`"${name}"`);
  if (mentioned(choices.outcome)) return "outcome";
  return choices.forecasts.length === 0 || choices.forecasts.some(mentioned) ? "forecasts" : undefined;
}

/** Shows a message under a field, opening the part of the form that holds it. */
export function showError(field: string, message: string): void {
  clearError();
  const place = document.querySelector(`[data-field="${field}"]`);
  if (!place) return;
  const text = message.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/[^.?]$/, "$&.");
  place.append(
    Object.assign(document.createElement("p"), { id: "error", className: "error", role: "alert", textContent: text }),
  );
  const control = place.querySelector("input, select, textarea");
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-errormessage", "error");
  place.closest("details")?.setAttribute("open", "");
  document.getElementById("error")?.scrollIntoView({ block: "nearest" });
}

export function clearError(): void {
  document.getElementById("error")?.remove();
  document.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
}
