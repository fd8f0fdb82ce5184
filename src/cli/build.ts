import { calculatingCommand, type CommandMaker } from './command.ts';

export const buildCommand: CommandMaker = (language) => calculatingCommand('build', ['text'], language);
