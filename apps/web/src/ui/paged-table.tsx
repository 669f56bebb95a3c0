import type { List, PageQuery } from '@keyturn/common';
import { keepPreviousData, type QueryKey, useInfiniteQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Button } from './button';
import { Loaded } from './loaded';
import { Notice } from './notice';
import { Table, type TableProps } from './table';

interface PagedTableProps<Row> extends TableProps<Row> {
  queryKey: QueryKey;
  load(page: PageQuery): Promise<List<Row>>;
}

export function PagedTable<Row>({ queryKey, load, ...table }: PagedTableProps<Row>): ReactElement {
  const query = useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => load({ cursor: pageParam, limit: 25 }),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded query={query}>
      {({ pages }) => (
        <>
          <Table {...table} rows={pages.flatMap((page) => page.items)} />
          {query.error && <Notice tone="error">{query.error.message}</Notice>}
          {query.hasNextPage && (
            <div className="actions">
              <Button look="plain" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                Show more
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
