const list = (words: string): Set<string> => new Set(words.split(/\s+/));

/**
 * The endings that make a bare name a link. The full register would also catch `photos.zip`, `user.name`
 * and a missing space after a full stop. Any other ending is a link after `https://` or `www.`.
 */
const PLAIN = list(`com org net edu gov mil int info biz app dev xyz pro site online shop store tech blog news
  wiki cloud club social chat live link art design studio agency academy museum travel aero coop asia mobi
  ad ae af ag ai al ao aq ar at au aw ax az ba bb bd be bf bg bh bi bj bm bn bo br bs bt bw by bz ca cd ch ci ck
  cl cm cn co cr cu cv cw cx cy cz de dj dk dm dz ec ee eg er es et eu fi fj fk fm fo fr ga gd ge gf gg gh gi gl
  gm gn gp gq gr gs gt gu gw gy hk hm hn hr ht hu ie il im in io iq ir is it je jm jo jp ke kg kh ki km kn kp kr
  kw ky kz la lb lc li lk lr ls lt lu lv ly ma mc me mg mh mn mp mq mr ms mt mu mv mw mx my mz na nc ne nf ng ni
  nl no np nr nu nz om pa pe pf pg ph pk pn pr pt pw qa re ro ru rw sa sb sd se sg si sk sl sm sn sr ss st su sv
  sx sy sz tc td tg th tj tk tl tm tn to tr tt tv tw tz ua ug uk us uy uz va vc ve vg vi vn vu wf ws ye yt za zm zw`);

/** These also end the names of files and fields, so they count only before a path, or as in `gov.pl`. */
const DOUBTFUL = list('ac am as cc cf do id md mk ml mm mo mov name page pl pm ps py rs sc sh so tf zip');
const SECOND_LEVEL = list('com org net edu gov co ac');

/** Whether a name that was written with no scheme is meant as a site. */
export function isSite(host: string, hasPath: boolean): boolean {
  const labels = host.toLowerCase().split('.');
  const [ending = '', before = ''] = labels.toReversed();
  if (labels[0] === 'www') return labels.length > 2;
  if (DOUBTFUL.has(ending)) return hasPath || (labels.length > 2 && SECOND_LEVEL.has(before));
  // In "Done.It works", a sentence has begun.
  return PLAIN.has(ending) && (hasPath || !/\.[A-Z][a-z]+$/.test(host));
}
