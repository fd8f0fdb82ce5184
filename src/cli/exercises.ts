import { calculatingCommand, type CommandMaker } from './command.ts';

export const exercisesCommand: CommandMaker = (language) =>
  calculatingCommand('exercises', ['text'], language);
