import { css } from 'goober';
import { useState } from 'react';
import { createUseStyles } from 'react-jss';
import { Field, reactStack } from '../support/react';

const within = (styles) =>
  function Box(props) {
    const [useStyles] = useState(() => createUseStyles(styles(props.color)));
    const classes = useStyles(props);
    return (
      <p className={Object.values(classes).join(' ')}>
        <Field {...props} />
      </p>
    );
  };

export default reactStack('JSS, goober', {
  static: within((color) => ({ root: { color } })),
  dynamic: within(() => ({ root: { margin: 0, color: (props) => props.color } })),
  reference: within((color) => ({ root: { '&$open': { color } }, open: {} })),
  goober: (props) => (
    <p className={css({ '&:hover': { color: props.color } })}>
      <Field {...props} />
    </p>
  ),
});
