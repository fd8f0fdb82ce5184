import { NOISE } from '../rounding.ts';
import type { Rule } from './rules.ts';

interface Entry extends Rule {
  /** The load case that governs; empty when the check does not depend on the loads. */
  readonly load: string;
}

export interface MadeCheck extends Entry {
  readonly status: 'pass' | 'fail';
  readonly demand: number;
  readonly limit: number;
  readonly utilisation: number;
}

/** It applies but could not be made, so that silence never reads as a pass. */
export interface UnmadeCheck extends Entry {
  readonly status: 'not-checked';
  readonly demand?: undefined;
  readonly limit?: undefined;
  readonly utilisation?: undefined;
}

export type Check = MadeCheck | UnmadeCheck;
export type Status = 'pass' | 'fail' | 'incomplete';

/** Where a calculation reports its checks. */
export interface Checker {
  require(rule: Rule, demand: number, limit: number, load?: string): void;
  skip(rule: Rule, load?: string): void;
}

/** Stands for a demand with nothing to resist it, since JSON has no infinity. */
export const UNRESISTED = 999;

function utilisationOf(demand: number, limit: number): number {
  if (limit > 0) return demand / limit;
  return demand <= 0 ? 0 : UNRESISTED;
}

/** Written so that NaN fails. */
function passes(utilisation: number): boolean {
  return utilisation <= 1 + NOISE;
}

/** Failures first, then what was not checked, then the passes by utilisation. */
function severity(utilisation: number | undefined): number {
  if (utilisation === undefined) return 1 + NOISE;
  return Number.isNaN(utilisation) ? Infinity : utilisation;
}

/** Keeps the worst record of each rule over the load cases. */
export class Checklist implements Checker {
  readonly checks: Check[] = [];
  private readonly rules: Rule[] = [];

  require(rule: Rule, demand: number, limit: number, load = ''): void {
    const utilisation = utilisationOf(demand, limit);
    const slot = this.slotFor(rule, utilisation);
    if (slot < 0) return;
    const { id, group, quantity, clause } = rule;
    const status = passes(utilisation) ? 'pass' : 'fail';
    this.checks[slot] = { id, status, demand, limit, utilisation, clause, load, group, quantity };
  }

  skip(rule: Rule, load = ''): void {
    const slot = this.slotFor(rule, undefined);
    if (slot >= 0) this.checks[slot] = { ...rule, status: 'not-checked', load };
  }

  /** Where the record goes, or −1 when a worse one stands. */
  private slotFor(rule: Rule, utilisation: number | undefined): number {
    const slot = this.rules.indexOf(rule);
    if (slot < 0) return this.rules.push(rule) - 1;
    return severity(utilisation) > severity(this.checks[slot]?.utilisation) ? slot : -1;
  }
}

/** For searches: only the verdict, with no records. */
export class Screen implements Checker {
  passed = true;

  require(_rule: Rule, demand: number, limit: number): void {
    if (!passes(utilisationOf(demand, limit))) this.passed = false;
  }

  skip(): void {
    this.passed = false;
  }
}

export function statusOf(checks: readonly Check[]): Status {
  if (checks.some((check) => check.status === 'fail')) return 'fail';
  return checks.some((check) => check.status === 'not-checked') ? 'incomplete' : 'pass';
}

/** A rule of proportion or detailing that passes says little about the reserve, so it yields to those under load. */
function rank(check: Check): number {
  return severity(check.utilisation) - (check.status === 'pass' && !check.load ? 1 + NOISE : 0);
}

/** The governing check first. */
export function bySeverity(checks: readonly Check[]): Check[] {
  return checks.toSorted((one, other) => rank(other) - rank(one));
}

export function governing(checks: readonly Check[]): Check {
  return checks.reduce((worst, check) => (rank(check) > rank(worst) ? check : worst));
}
