size: 10
pages: 10
sortBy:
  $type: Set
  values:
    - name
