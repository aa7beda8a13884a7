export interface EpochTables {
  epoch: {
    /** 0 until the database is first restored or moved. Every id given out in the epoch is above it. */
    number: number;
    /** The cluster, timeline and database in which the epoch runs; null until a node has seen it. */
    place: string | null;
    /** When everyone was last signed out. The loss of an earlier mark has been dealt with. */
    signed_out_at_mark: number;
  };

  marks: { id: number };
}
