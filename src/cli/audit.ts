import { calculatingCommand, type CommandMaker } from './command.ts';

export const auditCommand: CommandMaker = (language) => calculatingCommand('audit', ['text'], language);
