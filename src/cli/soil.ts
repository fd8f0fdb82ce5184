import { calculatingCommand, type CommandMaker } from './command.ts';

export const soilCommand: CommandMaker = (language) => calculatingCommand('soil', ['text'], language);
