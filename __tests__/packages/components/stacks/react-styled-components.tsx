import styled, { keyframes } from 'styled-components';
import { Field, reactStack } from '../support/react';

// Each render defines its components anew, so their ids move as they do with the order of imports.
const within = (define) => (props) => {
  const [Box, Inner = 'b'] = [define(props.color)].flat();
  return (
    <Box className="active">
      <Inner />
      <Field {...props} />
    </Box>
  );
};

export default reactStack('styled-components', {
  extended: within((color) => styled(styled.p({ color }))({ '&.active': { margin: 0 } })),
  'media query': within((color) => styled.p({ '@media print': { '&:hover': { color } } })),
  'self-reference': within((color) => styled.p({ margin: 0, '& + &': { color } })),
  'self-reference alone': within((color) => styled.p({ '& + &': { color } })),
  keyframes: within(
    (color) => styled.p`
      animation: ${keyframes({ to: { color } })} 1s;
    `,
  ),
  'component selector': within((color) => {
    const Inner = styled.b({ margin: 0 });
    return [styled.p({ [`&:hover ${Inner}`]: { color } }), Inner];
  }),
  'empty styles': within((color) => [styled.p({ color }), styled.b``]),
});
