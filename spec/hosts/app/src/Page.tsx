'use client';

import { caseOf } from 'qo-match';
import { useEffect, useState } from 'react';
import { Kind, type Reply } from './model';
import { outcome } from './outcome';

const REPLY: Reply = { kind: Kind.Moved, to: 'there' };

/** Counts how often it is handed a new object, which without memoisation is on every render. */
function Link({ target }: { target: { to: string } }) {
  useEffect(() => {
    document.body.dataset.renders = String(Number(document.body.dataset.renders ?? 0) + 1);
  }, [target]);
  return <a>{target.to}</a>;
}

function Counter({ reply, hidden }: { reply: Reply; hidden: string }) {
  const [clicks, setClicks] = useState(0);
  return (
    <main>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      {caseOf(reply, m =>
        m
          .when({ to: hidden }, () => null)
          .when({ kind: Kind.Gone }, () => <a>gone</a>)
          .when({ kind: Kind.Moved }, it => <Link target={{ to: it.to }} />)
          .else(() => null),
      )}
    </main>
  );
}

export default function Page() {
  useEffect(() => {
    document.body.dataset.outcome = JSON.stringify({ ...outcome(), component: String(Counter) });
  }, []);
  return <Counter reply={REPLY} hidden="secret" />;
}
