export default {
  resolve: {
    // These cover subpaths too, such as react/jsx-runtime and react-dom/client.
    alias: { react: 'preact/compat', 'react-dom': 'preact/compat' },
  },
};
