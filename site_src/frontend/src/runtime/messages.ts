/** What a page and its worker tell each other. Each question gets the reply with its `id`. */

export type Question = { prepare: string } | { request: string };

export interface Reply {
  id: number;
  response?: string;
  failure?: string;
}
