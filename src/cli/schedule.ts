import { calculatingCommand, type CommandMaker } from './command.ts';

export const scheduleCommand: CommandMaker = (language) => calculatingCommand('schedule', ['text'], language);
