/** What a web service logs for one request. Its secrets are at {@link SECRET_PATHS}, and nowhere else. */
export const logRecord = (): unknown => ({
  level: 'info',
  time: 1_700_000_000_000,
  msg: 'request completed',
  responseTime: 12.5,
  req: {
    method: 'GET',
    url: '/api/orders?page=2&sort=date',
    headers: { host: 'shop.example.test', authorization: 'Bearer 9f8a7c6d5e4b3a21', cookie: 'sid=4f2c9a7e' },
  },
  user: { id: 42, email: 'ada@example.test', password: 'correct horse' },
});

export const SECRET_PATHS: string[] = ['req.headers.authorization', 'req.headers.cookie', 'user.password'];
