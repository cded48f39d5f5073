import { Autocomplete, LinearProgress, MenuItem, Rating, TextField } from '@mui/material';
import { Field, reactStack } from '../support/react';

export default reactStack('MUI', {
  TextField: ({ text, title, color }) => (
    <TextField label={text} title={title} helperText="Hint" sx={{ '&:hover': { color } }} />
  ),
  Select: ({ text, title, color }) => (
    <TextField select value="a" label={text} title={title} sx={{ color }}>
      <MenuItem value="a">A</MenuItem>
    </TextField>
  ),
  Autocomplete: ({ text, title, color }) => (
    <Autocomplete
      options={['a']}
      title={title}
      sx={{ color }}
      renderInput={(input) => <TextField {...input} label={text} />}
    />
  ),
  Rating: ({ text, title, color }) => (
    <Rating max={2} title={title} emptyLabelText={text} sx={{ color }} />
  ),
  LinearProgress: (props) => (
    <>
      <LinearProgress sx={{ color: props.color }} />
      <Field {...props} />
    </>
  ),
});
