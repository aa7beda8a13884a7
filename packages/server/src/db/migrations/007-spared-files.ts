export const sparedFiles = `
create table spared_files (
  key text primary key
);
`;
