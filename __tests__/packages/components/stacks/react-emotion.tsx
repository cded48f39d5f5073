import createCache from '@emotion/cache';
import { css } from '@emotion/css';
import { CacheProvider, keyframes } from '@emotion/react';
import styled from '@emotion/styled';
import { Field, reactStack } from '../support/react';

let definitions = 0;
/** As Emotion's Babel plugin defines a component, in a file that moves each time. */
const compiled = (tag) =>
  styled(tag, { label: `Box${definitions}`, target: `e1x9fk2a${definitions++}` });
const ownCache = createCache({ key: 'my-app', speedy: true });

const within = (define) => (props) => {
  const Box = define(props.color);
  return (
    <Box>
      <Field {...props} />
    </Box>
  );
};
const Inserted = within((color) => compiled('p')({ display: 'flex', color }));

export default reactStack('React, Emotion', {
  'media query': within((color) =>
    compiled('p')({ '@media (min-width: 600px)': { ':hover': { color } } }),
  ),
  keyframes: within((color) => compiled('p')({ animation: `${keyframes({ to: { color } })} 1s` })),
  'component selector'(props) {
    const Inner = compiled('b')({ margin: 0 });
    const Outer = compiled('p')({ [`${Inner}`]: { color: props.color } });
    return (
      <Outer>
        <Inner />
        <Field {...props} />
      </Outer>
    );
  },
  'class selector'(props) {
    const outer = css({ padding: 1, label: `outer${definitions++}` });
    return (
      <p className={outer}>
        <b className={css({ [`.${outer}:hover &`]: { color: props.color } })} />
        <Field {...props} />
      </p>
    );
  },
  'own cache, inserted rules': (props) => (
    <CacheProvider value={ownCache}>
      <Inserted {...props} />
    </CacheProvider>
  ),
});
