<project xmlns="urn:example:build">
  <lines>No module has this namespace.</lines>
</project>
