// The chat that a tutorial leads to: Socket.IO, and one INSERT for each message. It trusts the user id it is
// given, keeps no order across senders and has no catch-up. Beside it, a bare Express handler for the REST figure.
import { createServer } from 'node:http';
import express from 'express';
import pg from 'pg';
import { Server } from 'socket.io';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

const app = express().get('/chats/:id', async (request, response) => {
  const chat = await pool.query('select * from chats where id = $1', [request.params.id]);
  const messages = await pool.query('select * from messages where chat_id = $1 order by seq desc limit 50', [
    request.params.id,
  ]);
  response.json({ ...(chat.rows[0] as object), messages: messages.rows.reverse() });
});

const server = createServer(app).listen(Number(process.env.PORT), '127.0.0.1');
const INSERT = 'insert into messages (chat_id, sender, content) values ($1, $2, $3) returning id, created_at';

new Server(server, { transports: ['websocket'], serveClient: false }).on('connection', (socket) => {
  const { user, chat } = socket.handshake.auth as { user: number; chat: number };
  void socket.join(String(chat));
  // One sender's messages go one after another, or the pool could reorder them.
  let last = Promise.resolve();
  socket.on('send', (content: string, acknowledge: (message: object) => void) => {
    last = last.then(async () => {
      const { rows } = await pool.query<object>({
        name: 'send',
        text: INSERT,
        values: [chat, user, content],
      });
      const message = { ...rows[0], chat_id: chat, sender: user, content };
      socket.to(String(chat)).emit('message', message);
      acknowledge(message);
    });
  });
});
